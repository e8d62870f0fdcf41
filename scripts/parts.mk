# What each part of `make test` waits for. A part is a target of the Makefile, and test.sh names them as goals.

.PHONY: $(MAKECMDGOALS)
$(MAKECMDGOALS):
	@scripts/part.sh $@ $^

program: libraries
ready: test-setup libraries program
test-rust: test-setup test-programs
test-gap test-python test-released: libraries program ready
# `make install` runs Cargo, which on macOS puts new copies in place of the files that these two use.
test-install: test-python test-released
