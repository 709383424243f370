"""What is asked (`Problem`), how to run it (`Settings`), and their form for the kernel."""
