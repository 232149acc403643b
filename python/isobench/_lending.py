"""Lists that behave as copies, but are not made again for every look, as in a rule's loop."""
from __future__ import annotations

from typing import Any, Callable


class _Lent(list[Any]):
    """Cached until its holder changes it; the next to ask then gets a fresh one."""
    __slots__ = ("forget",)
    forget: Callable[[], object]

    def __reduce__(self) -> tuple[Any, ...]:
        return list, (list(self),)


def _forgetting(name: str) -> Callable[..., Any]:
    def change(self: _Lent, *arguments: Any, **keywords: Any) -> Any:
        self.forget()
        return getattr(list, name)(self, *arguments, **keywords)
    return change


for _name in ("__setitem__", "__delitem__", "__iadd__", "__imul__", "append", "clear", "extend",
              "insert", "pop", "remove", "reverse", "sort"):
    setattr(_Lent, _name, _forgetting(_name))


def lent(items: list[Any], cache: dict[str, Any], key: str) -> list[Any]:
    """The items, for keeping as `cache[key]`. A change at any depth removes that entry."""
    def forget() -> None:
        cache.pop(key, None)

    def wrap(values: list[Any]) -> _Lent:
        nested = list in set(map(type, values))
        wrapped = _Lent([wrap(each) if type(each) is list else each for each in values]
                        if nested else values)
        wrapped.forget = forget
        return wrapped

    return wrap(items)
