/* For `make wheel`. glibc 2.34 gave these two a new version with the same behaviour. Asking for
 * the old one lets a wheel built here load on any manylinux system. */
#if defined(__x86_64__)
__asm__(".symver pthread_create,pthread_create@GLIBC_2.2.5");
__asm__(".symver pthread_join,pthread_join@GLIBC_2.2.5");
#endif
