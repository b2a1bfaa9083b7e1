"""The paper's theorems, one to a file, and the exact baseline."""
