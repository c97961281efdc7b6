# Runs the model under MemorySanitizer.
sanitize memory msan --test model
