# Building and testing need Go alone; these targets only save typing.

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
PLATFORMS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64

.PHONY: build dist test lint golden bench generate clean

# Without cgo the binaries do not load libc, and so start faster.
build:
	CGO_ENABLED=0 go build -trimpath -ldflags '-X main.version=$(VERSION)' -o bin/ ./cmd/...

# An archive for each platform, and their checksums. Needs tar and zip.
dist:
	rm -rf dist
	set -e; for platform in $(PLATFORMS); do \
		os=$${platform%/*}; arch=$${platform#*/}; name=whilec-$(subst /,-,$(VERSION))-$$os-$$arch; \
		CGO_ENABLED=0 GOOS=$$os GOARCH=$$arch \
			go build -trimpath -ldflags '-s -w -X main.version=$(VERSION)' -o dist/$$name/ ./cmd/...; \
		cp -R LICENSE README.md docs examples dist/$$name/; \
		mkdir dist/$$name/grammar; cp grammar/While.g4 grammar/course/Course.g4 dist/$$name/grammar/; \
		if [ $$os = windows ]; then (cd dist && zip -qr $$name.zip $$name); else tar -C dist -czf dist/$$name.tar.gz $$name; fi; \
		rm -r dist/$$name; \
	done
	cd dist && $$(command -v sha256sum || echo shasum -a 256) whilec-* > SHA256SUMS

test:
	go test ./...

lint:
	.ci/run lint

# Rewrites the expected output in testsuite/testdata/golden. Read the diff.
golden:
	WHILEC_FULL=1 go test ./testsuite -run '^TestGolden$$' -count=1 -update

# Prints each speed and memory figure, and whether it is within its limit. Some need the corpus in WHILEC_CORPUS.
bench: build
	go run ./testsuite/bench bin/whilec

generate:
	go generate ./grammar/...

clean:
	rm -rf bin dist
