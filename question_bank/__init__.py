"""The questions, topics and blueprints that ship with Gatesmith."""
