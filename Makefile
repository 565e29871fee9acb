# Building and testing need Go alone; these targets only save typing.

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null)

.PHONY: build test lint golden bench generate clean

# Without cgo the binaries do not load libc, and so start faster.
build:
	CGO_ENABLED=0 go build -trimpath -ldflags '-X main.version=$(VERSION)' -o bin/ ./cmd/...

test:
	go test ./...

lint:
	.ci/run lint

# Rewrites the expected output in testsuite/testdata/golden. Read the diff.
golden:
	go test ./testsuite -run '^TestGolden$$' -count=1 -update

# Prints each speed and memory figure beside its target. Some need the corpus in WHILEC_CORPUS.
bench: build
	go run ./testsuite/bench bin/whilec

generate:
	go generate ./grammar

clean:
	rm -rf bin
