"""The formula language: parsing, dimensions, evaluation, calculus and LaTeX."""
