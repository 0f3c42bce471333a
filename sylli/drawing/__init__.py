"""What reports share: templates of pages and figures, axes, and tables for print."""
