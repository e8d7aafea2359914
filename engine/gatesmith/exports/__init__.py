"""Pools of variants as files that a learning management system imports."""
