"""Gets modules by importing them, as the application would."""
