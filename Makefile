# Each target sets up what it needs. docs/building.md describes them.

export CGO_ENABLED := 0

BUILD := go run ./cmd/build $(if $(VERSION),-version $(VERSION))
LINT_VERSION := v2.15.0
LINT := .tools/golangci-lint-$(LINT_VERSION)/golangci-lint
TEST := go run ./cmd/internal/testprogress
# Subtests that play a scene again in another language, such as phone-de and de-seed1.
TRANSLATED := (-(de|es|fr|pt)$$|^(de|es|fr|pt)-seed)
TSC := .tools/node_modules/.bin/tsc

.PHONY: help play site desktop offline release setup check test test-platforms lint api api-baseline bench screenshots soak results clean

help: ## list the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-15s %s\n", $$1, $$2 }' Makefile

play: ## build the site, serve it on loopback and open a browser
	@$(BUILD) $(if $(ADDRESS),-address $(ADDRESS)) play

site: ## dist/site: static files for any host
	@$(BUILD) site

desktop: ## dist/babblebrook
	@$(BUILD) desktop

offline: ## dist/babblebrook.html: the whole game in one file
	@$(BUILD) offline

release: ## dist/release: an archive for each system, with checksums
	@$(BUILD) release

setup: ## install the tools that the tests need, or say how to
	@sh .ci/setup

check: api ## the tests that need no browser or window, in their short form, and the API check
	@BABBLEBROOK_NO_DISPLAY=1 $(TEST) -short -skip '/$(TRANSLATED)|//$(TRANSLATED)' ./...

test: setup api ## every test, in Chromium and a real window too
	@sh .ci/with-display $(TEST) -count 1 -timeout 60m ./...
	@sh .ci/setup report

test-platforms: ## the site in WebKit and Firefox, and the Windows programs under Wine
	@sh .ci/setup platforms
	@$(TEST) -tags platforms -count 1 -timeout 60m ./cmd/internal/platforms

lint: setup $(LINT) api ## golangci-lint, go vet for each system, tsc, and the API check
	$(LINT) run ./...
	cd .ci/apicheck && ../../$(LINT) run ./...
	GOOS=js GOARCH=wasm $(LINT) run --tests=false ./wasm ./wasm/internal/...
	go vet -tags platforms ./...
	GOOS=js GOARCH=wasm go vet ./wasm ./wasm/internal/... ./cmd/lab
	GOOS=windows go vet ./cmd/desktop
	GOOS=darwin go vet ./cmd/desktop
	$(TSC) -p wasm/page
	$(TSC) -p wasm/worker
	$(TSC) -p cmd/internal/relay/phone

api: ## fail if the exported API is incompatible with the recorded baseline
	go -C .ci/apicheck test .
	go -C .ci/apicheck run .

api-baseline: ## record the exported API as the baseline, for a release
	go -C .ci/apicheck run . -record

$(LINT):
	GOBIN="$(CURDIR)/$(@D)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

bench: setup ## the benchmarks, one package at a time
	sh .ci/with-display go test -p 1 -timeout 60m -run '^$$' -bench . -benchmem ./...

screenshots: setup ## docs/images, from the real game
	go test -tags screenshots -count 1 -timeout 60m -v -run 'TestScreenshots|TestAnimation' ./wasm/e2e

soak: setup ## the long runs: every test with Soak in its name, at full length
	BABBLEBROOK_SOAK=1 sh .ci/with-display go test -count 1 -p 1 -timeout 0 -v -run Soak ./...

results: ## the tables and plots of docs/results.md
	go run ./cmd/lab results

clean: ## remove dist
	rm -rf dist
