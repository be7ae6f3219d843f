export R_MAKEVARS_USER := $(CURDIR)/tools/Makevars
export CCACHE_BASEDIR := $(CURDIR)
export CCACHE_NOHASHDIR := 1
export OPENBLAS_NUM_THREADS := 1
JOBS ?= 2

.PHONY: demo test install setup generate bench lint lint-r lint-cpp check check-data
.PHONY: coverage site fuzz sanitize

demo: install
	Rscript tools/demo.R

# FILTER=estimate runs the test files whose names match.
test: install
	Rscript tools/test.R $(FILTER)

install: setup
	MAKEFLAGS=-j$(JOBS) R CMD INSTALL .

setup:
	tools/setup.sh

# Rewrites the Rcpp glue, NAMESPACE and the help pages.
generate:
	Rscript -e 'Rcpp::compileAttributes(); roxygen2::roxygenise(load_code = "source")'

# MOD=model.mod DATA=data.csv times that model too.
bench: install
	tools/setup.sh bench
	Rscript bench/run.R $(MOD) $(DATA)

lint:
	tools/setup.sh lint
	$(MAKE) lint-r
	$(MAKE) -j$(JOBS) -k lint-cpp

lint-r:
	Rscript tools/lint.R

SOURCES = $(filter-out src/RcppExports.cpp,$(wildcard src/*.cpp src/*/*.cpp))
HEADERS = $(wildcard src/*.h src/*/*.h)
SYSTEM_HEADERS = $(shell Rscript -e 'cat(paste("-isystem", c(R.home("include"), vapply( \
  c("Rcpp", "RcppArmadillo", "RcppEigen", "RcppParallel"), \
  function(p) system.file("include", package = p), ""))))')
LINT_FLAGS = -std=gnu++17 -Isrc -DRCPP_NO_MODULES -DRCPP_NO_SUGAR $(SYSTEM_HEADERS) \
  -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Werror

# Reading Eigen and Rcpp takes most of the time, so the sources of a folder are linted as one unit.
# The kernels set their own instruction sets, and stand alone.
KERNELS = $(wildcard src/linalg/kernels_*.cpp)
UNITS = src $(patsubst %/,%,$(wildcard src/*/)) $(KERNELS:.cpp=)
sources_of = $(wildcard $(1).cpp) $(filter-out $(KERNELS),$(filter $(SOURCES),$(wildcard $(1)/*.cpp)))

lint-cpp: $(UNITS:%=build/lint/%.passed)
	Rscript tools/check_includes.R
	clang-format --dry-run --Werror $(SOURCES) $(HEADERS) $(wildcard bench/*.cpp tools/fuzz/*.cpp)

# A unit is linted again only when a file that it reads has changed.
.SECONDEXPANSION:
build/lint/%.passed: $$(call sources_of,$$*) .clang-tidy
	@mkdir -p $(@D)
	@echo lint $*
	@printf '#include "%s"  // NOLINT\n' $(patsubst src/%,%,$(call sources_of,$*)) >$@.cpp
	@g++ $(LINT_FLAGS) -fsyntax-only -MMD -MP -MT $@ -MF $@.d $@.cpp
	@clang-tidy --quiet $@.cpp -- $(LINT_FLAGS) 2>$@.log || { cat $@.log; exit 1; }
	@touch $@

-include $(wildcard build/lint/*.d build/lint/src/*.d build/lint/src/*/*.d)

check:
	MAKEFLAGS=-j$(JOBS) tools/check_package.sh

# Rebuilds the shipped observables from the publishers' files in RUDSGE_DATA, and compares.
check-data:
	for recipe in ks andreev shulgin qpm rosstat-vignette; do \
	  Rscript data-raw/$$recipe.R --check || exit 1; \
	done

coverage:
	tools/setup.sh coverage
	MAKEFLAGS=-j$(JOBS) Rscript tools/coverage.R

site: install
	tools/setup.sh site
	Rscript tools/site.R

fuzz: install
	tools/setup.sh sanitize
	tools/fuzz/run.sh
	Rscript tools/fuzz/matlab.R

# FILTER as for `test`.
sanitize:
	tools/setup.sh sanitize
	MAKEFLAGS=-j$(JOBS) tools/sanitize.sh build
	tools/sanitize.sh test $(FILTER)
