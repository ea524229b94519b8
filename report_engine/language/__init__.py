"""A method may be a YAML file. It compiles to the same expression trees and sheets as a method in Python."""
