#!/bin/sh
# Cargo's wrapper of rustc for `make test`. These two programs mostly wait for other processes, so optimising them
# would cost more than it saves, and a profile cannot tell them from the library.
case "$*" in
    *tests/conformance/main.rs* | *tests/program/main.rs*) exec "$@" -C opt-level=0 ;;
    *) exec "$@" ;;
esac
