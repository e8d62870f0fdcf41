#!/bin/sh
# Every subcommand, flag and format of release 1.0.0. It runs in an empty folder.

# The wording on standard error may change, but not whether there is any.
run() {
    echo "\$ nsfact $*"
    nsfact "$@" ${upgrade:+"$upgrade"} 2>errors
    echo "status $?$([ ! -s errors ] || echo ', with a message')"
}

# Vectors over a bare list that is out of order are refused as ambiguous. The changelog's step is --minimal.
upgrade_for() {
    if [ "$1" = factorizations ]; then upgrade=--minimal; else upgrade=; fi
}

formats() {
    for format in text csv jsonl; do run "$@" --format "$format"; done
}

for topic in delta omega catenary tame elasticity maximal-denumerant generators frobenius pseudo-frobenius betti \
    presentation catenary-degrees delta-periodicity catenary-periodicity delta-bound delta-form omega-form \
    catenary-form length-forms; do
    formats "$topic" 6 9 20
done
for topic in delta omega catenary tame factorizations denumerant lengths elasticity maximal-denumerant contains \
    min-length max-length compact-lengths delta-union bullets dynamic-bullets; do
    formats "$topic" 6 9 20 --at 60
done
for topic in delta omega catenary tame factorizations denumerant lengths; do
    formats "$topic" 6 9 20 --from 59 --to 60
done
formats apery 6 9 20 --at 6
formats min-length 6 9 20 --at 43
formats cover-map 6 9 20 --at 54 --generator 6 --bullet 9,0,0
run omega '<6,9,20>' --at 10^30
run omega 6,9,20 --from -1 --to 1
run omega 6 9 20 --to 1
run factorizations 4 2 6 --as-given --at 6

for topic in generators delta omega catenary; do
    run "$topic" --dimension 2 3,0 0,3 1,1
done
for topic in contains factorizations lengths delta omega divisors; do
    upgrade_for "$topic"
    run "$topic" --dimension 2 3,0 0,3 1,1 --at 3,3
done
for topic in factorizations lengths delta omega; do
    upgrade_for "$topic"
    formats "$topic" --dimension 2 3,0 0,3 1,1 --divisors-of 1,1
done

for method in auto paper corners heights lattice euclid; do
    run --method "$method" delta 6 9 20 --memory 500M --threads 2
done
run omega 6 9 20 --method passes --memory 1GiB
run tame 6 9 20 --at 60 --method listing

for picture in delta omega lengths catenary; do
    nsfact plot "$picture" 6 9 20 | grep -c '<svg'
    run plot "$picture" 6 9 20 --from -6 --to 60 -o "$picture.svg"
    grep -c '<svg' "$picture.svg"
done
run plot delta 6 9 20 --output long.svg
grep -c '<svg' long.svg

printf '%s\n' 'My list' '<6,9,20>' '' '[ 3 .. 5 ] # a range' 'NumericalSemigroup(7,11);' '"2";"3"' >list.txt
# A batch with vectors ends each row in a column that this release lacks. The expected output has it.
formats batch list.txt --invariants delta,catenary,elasticity,presentation,delta-periodicity
tail -n +2 list.txt | run batch --no-header --format csv
printf '4 6\n3 5\n' | nsfact batch --format jsonl 2>errors | sed 's/"error":"[^"]*"/"error"/'
printf '4 6\n' | nsfact batch >output 2>errors
echo "status $?"

run delta 4 6
run delta 6 9 20 --no-such-flag
run omega 6 9 20 --method euclid
run factorizations 6 9 20 --at 10^6 --memory 1K
nsfact omega 6 9 20 --to 10^15 | head -n 1
for flag in --version -V; do nsfact "$flag" | cut -d . -f 1; done
for request in --help -h help 'help batch'; do
    # shellcheck disable=SC2086 # One request has two words.
    nsfact $request | grep -c '^Usage: nsfact'
done
