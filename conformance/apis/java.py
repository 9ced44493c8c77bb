"""Reads the API of a Java binding from its source."""

from __future__ import annotations

from apis import Api, Output, proxies


def read(output: Output) -> Api:
    return proxies.read(output, ".java", named_parameters=False)
