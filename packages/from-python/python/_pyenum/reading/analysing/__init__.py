"""What the syntax says, before anything is run. It errs towards "may"."""
