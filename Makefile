# `run` and `test` need only Rust and a C compiler: they install what else is missing, and say so.

TARGET := $(or $(CARGO_TARGET_DIR),$(CURDIR)/target)
# Set KIJ_PYTHON to use a Python of your own, with the packages of tests/requirements.txt.
export KIJ_PYTHON ?= $(CURDIR)/target/python/bin/python
# Likewise, with those of benchmarks/requirements.txt.
PEERS_PYTHON ?= target/peers/bin/python

.PHONY: run build install test lint bench m4

run: build
	$(TARGET)/release/kij solve examples/two-span.toml

build: m4
	cargo build --release --locked --workspace --bin kij

install: m4
	cargo install --locked --path crates/cli

test: $(if $(filter file,$(origin KIJ_PYTHON)),target/python/ready)
	@scripts/need m4 gcc gfortran octave pdflatex $(if $(KIJ_CHROMIUM),,chromium)
	cargo test --locked --workspace --no-fail-fast

lint: m4 target/lint/ready
	cargo fmt --all --check
	cargo clippy --locked --workspace --all-targets -- -D warnings
	cargo check --locked
	cargo regen --check
	RUSTDOCFLAGS="-D warnings" cargo doc --locked --workspace --no-deps --lib
	target/lint/bin/ruff check
	target/lint/bin/ruff format --check
	target/lint/bin/mypy .

# `make bench ROWS="q9 million"` runs some rows only; ROWS=--help lists them.
bench: build $(if $(filter file,$(origin PEERS_PYTHON)),target/peers/ready)
	@scripts/need libGLU
	cargo bench --locked --workspace --bench kernels --bench derive --no-run
	$(PEERS_PYTHON) benchmarks/run.py $(ROWS)

# GMP's build needs it.
m4:
	@scripts/need m4

target/python/ready: tests/requirements.txt
target/lint/ready: .ci/requirements.txt
target/peers/ready: benchmarks/requirements.txt
target/%/ready:
	@scripts/need venv
	python3 -m venv --clear $(@D)
	$(@D)/bin/pip install --quiet --disable-pip-version-check --requirement $^
	@touch $@
