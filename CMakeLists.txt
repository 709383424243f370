cmake_minimum_required(VERSION 3.16)

file(STRINGS csrc/striclcs.h version_line REGEX "#define STRICLCS_VERSION ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(striclcs VERSION ${version} LANGUAGES C
        DESCRIPTION "A longest common subsequence that must contain a pattern as a substring")

include(GNUInstallDirs)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)
option(STRICLCS_INSTALL "Add the install rules" ${is_top_level})

if(is_top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_package(Threads)
set(threads_possible OFF)
if(WIN32 OR (CMAKE_USE_PTHREADS_INIT AND CMAKE_C_COMPILER_ID MATCHES "GNU|Clang"))
  set(threads_possible ON)
endif()
option(STRICLCS_THREADS "Honour the threads option" ${threads_possible})

add_library(striclcs_shared SHARED csrc/striclcs.c)
add_library(striclcs_static STATIC csrc/striclcs.c)

foreach(kind shared static)
  set(target striclcs_${kind})
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME striclcs EXPORT_NAME ${kind} C_STANDARD 99 C_EXTENSIONS OFF
    C_VISIBILITY_PRESET hidden POSITION_INDEPENDENT_CODE ON)
  target_include_directories(${target} INTERFACE
    $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  # A parent project builds only the library that it links, unless it installs both.
  if(NOT is_top_level AND NOT STRICLCS_INSTALL)
    set_target_properties(${target} PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
  if(STRICLCS_THREADS)
    target_compile_definitions(${target} PRIVATE STRICLCS_THREADS)
  endif()
  if(STRICLCS_THREADS AND NOT WIN32)
    target_link_libraries(${target} PRIVATE Threads::Threads)
  endif()
endforeach()

add_library(striclcs::striclcs ALIAS striclcs_shared)
add_library(striclcs::static ALIAS striclcs_static)

# A project that adds this folder sees the public header alone.
configure_file(csrc/striclcs.h include/striclcs.h COPYONLY)

set_target_properties(striclcs_shared PROPERTIES
  EXPORT_NAME striclcs VERSION ${PROJECT_VERSION} SOVERSION 0)
target_compile_definitions(striclcs_shared PRIVATE STRICLCS_BUILD_DLL)
if(MSVC) # There, the DLL's import library already has the name striclcs.lib.
  set_target_properties(striclcs_static PROPERTIES OUTPUT_NAME striclcs_static)
endif()

if(NOT STRICLCS_INSTALL)
  return()
endif()

include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/striclcs)
configure_package_config_file(cmake/striclcsConfig.cmake.in striclcsConfig.cmake
                              INSTALL_DESTINATION ${package_dir})
write_basic_package_version_file(striclcsConfigVersion.cmake COMPATIBILITY AnyNewerVersion)

# The paths in striclcs.pc are relative to that file, so that `cmake --install --prefix` and moved
# trees both work.
set(pkgconfig_dir ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig)
file(RELATIVE_PATH to_includedir ${pkgconfig_dir} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
if(STRICLCS_THREADS AND NOT WIN32)
  set(private_libraries -pthread)
endif()
configure_file(cmake/striclcs.pc.in striclcs.pc @ONLY)

install(TARGETS striclcs_shared striclcs_static EXPORT striclcsTargets)
install(FILES csrc/striclcs.h TYPE INCLUDE)
install(EXPORT striclcsTargets NAMESPACE striclcs:: DESTINATION ${package_dir})
install(FILES ${PROJECT_BINARY_DIR}/striclcsConfig.cmake
              ${PROJECT_BINARY_DIR}/striclcsConfigVersion.cmake DESTINATION ${package_dir})
install(FILES ${PROJECT_BINARY_DIR}/striclcs.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
