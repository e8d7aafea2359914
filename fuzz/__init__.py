"""Fuzzers for Gatesmith's parsers."""
