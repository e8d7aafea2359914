"""The desk's pages. Every row is fetched by its owner."""
