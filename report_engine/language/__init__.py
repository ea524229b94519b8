"""Methods as YAML files. They compile to the same expression trees and sheets as the methods in Python."""
