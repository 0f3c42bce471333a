"""The boundaries inside a word that the method cannot see: of prefixes, clitics and compounds."""
