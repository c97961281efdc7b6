# Runs the tests of the parallel iterators, and of views in two threads, under ThreadSanitizer.
sanitize thread tsan --test api -- parallel:: views::halves
