def raises(kind, function, *arguments, **keywords):
    """Asserts that a call raises exactly this kind of exception, and returns the exception."""
    try:
        function(*arguments, **keywords)
    except kind as error:
        assert type(error) is kind, repr(error)
        return error
    raise AssertionError(f"{function} did not raise {kind.__name__}")
