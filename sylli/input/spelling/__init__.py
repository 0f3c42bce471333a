"""The input transducer for spelling."""
