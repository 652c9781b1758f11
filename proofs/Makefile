# Checks every proof, and prints what each theorem of Theorems.v assumes. Needs Coq 8.16.

MAKEFLAGS += --jobs=2
LIBRARY := -Q . Heapworst
SOURCES := $(filter-out Question.v,$(wildcard *.v))
THEOREMS := $(shell sed -n 's/^Theorem \([A-Za-z0-9_]*\).*/\1/p' Theorems.v)

.PHONY: check clean

check: $(SOURCES:.v=.vo)
	@test -n "$(THEOREMS)"
	@for theorem in $(THEOREMS); do \
	    echo "From Heapworst Require Theorems. Print Assumptions Theorems.$$theorem." >Question.v; \
	    assumed=$$(coqc -q -noglob $(LIBRARY) Question.v); \
	    rm Question.v*; \
	    echo "$$theorem: $$assumed"; \
	    test "$$assumed" = "Closed under the global context" || exit 1; \
	done

%.vo: %.v
	coqc -q -noglob $(LIBRARY) $<

clean:
	rm -f *.vo *.vok *.vos .*.aux .*.cache .depend

.depend: $(SOURCES)
	@command -v coqdep >/dev/null || { echo "Coq is missing. On Debian: apt-get install coq" >&2; exit 1; }
	@coqdep $(LIBRARY) $^ >$@

ifneq ($(MAKECMDGOALS),clean)
include .depend
endif
