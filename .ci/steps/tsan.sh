# Runs the tests of the parallel iterators under ThreadSanitizer.
sanitize thread tsan --test api parallel::
