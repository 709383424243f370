"""What `certify` judges: a stored answer, or a unified diff."""
