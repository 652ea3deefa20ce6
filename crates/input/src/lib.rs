//! Input files as editors save them, and errors that point into them.
