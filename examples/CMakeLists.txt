cmake_minimum_required(VERSION 3.16)
project(striclcs_example C)

find_package(striclcs 0.1 REQUIRED)

add_executable(solve solve.c)
target_link_libraries(solve PRIVATE striclcs::striclcs)

add_executable(solve_static solve.c)
target_link_libraries(solve_static PRIVATE striclcs::static)
