"""The inputs that an audit tries. Each module yields its cases from a seed alone."""
