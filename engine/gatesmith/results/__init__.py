"""Marks as a pure function of record, responses and amendments; statistics."""
