"""What was learned from the corpus, as it runs: two networks, and tables of counts."""
