"""Lets other libraries use Sylli through their own interfaces."""
