from tests.trust.conftest import place, server  # noqa: F401
