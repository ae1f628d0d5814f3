"""What takes the place of the libraries that enums are commonly written with."""
