"""The machinery that the theorems share: Q and the hit sets, witnesses, scales and the pruned search."""
