#!/bin/sh
# The subcommands, flags and formats that release 1.1.0 added. It runs in an empty folder.

run() {
    echo "\$ nsfact $*"
    nsfact "$@" 2>errors
    echo "status $?"
}

formats() {
    for format in text csv jsonl; do run "$@" --format "$format"; done
}

# Later releases may add fields to a record, so each is on a line of its own.
record() {
    run "$@"
    nsfact "$@" --format jsonl | grep -oE '"[a-z]+":([0-9]+|\[[0-9,]*\])' | sed "s/^/+ $1 /"
}

for topic in genus type adjustment length-density equal-catenary adjacent-catenary monotone-catenary homogeneous-catenary \
    minimal-relations uniquely-presented generic graver primitive-relations delta-regions; do
    formats "$topic" 3 5 7
done
for topic in equal-catenary adjacent-catenary monotone-catenary length-density length-counts moebius divisors \
    shortest-factorization longest-factorization; do
    formats "$topic" 6 9 20 --at 60
done
for topic in denumerant-polynomial denumerant-ideal; do formats "$topic" 6 9 20 --at 1; done
for topic in min-length max-length elasticity moebius; do formats "$topic" 6 9 20 --from 18 --to 19; done
for topic in delta-witnesses omega-witness catenary-witness tame-witness; do record "$topic" 6 9 20; done
record omega-witness 6 9 20 --at 60
for topic in catenary-of-set tame-of-set equal-catenary-of-set adjacent-catenary-of-set monotone-catenary-of-set r-classes; do
    run "$topic" 2,0,1 0,3,0 5,0,0
done
run weighted-lengths 6 9 20 --at 60 --weights 1,0,-2
run weighted-lengths --as-given 20 9 6 --at 60 --weights 1,0,0
run denumerant --as-given 1 5 10 25 --at 100
run genus 20 6 9 18
for topic in frobenius delta catenary presentation; do run "$topic" 2^41 3^41 5^41; done
run omega 10^30 10^30+1 --at 2^127-1
run delta 1001 1211 1421 1631 2841 --confirm
run delta-form 6 9 20 --confirm

for topic in tame elasticity betti presentation graver; do run "$topic" --dimension 2 0,3 1,1 3,0; done
for topic in bullets catenary tame denumerant min-length elasticity; do run "$topic" --dimension 2 0,3 1,1 3,0 --at 3,3; done
run catenary --dimension 2 0,3 1,1 3,0 --divisors-of 3,3
run delta --dimension 2 5,3 5,11 2,7 11,4 3,3 --at 10^18,10^18
run factorizations --dimension 2 --as-given 3,0 1,1 0,3 2,2 --at 3,3
run tame --block 2 4
run generators --block 2 2 --elements '1,0 0,1 1,1'

for picture in tame elasticity; do nsfact plot "$picture" 6 9 20 | grep -c '<svg'; done
nsfact plot factorizations 6 9 20 --at 60 | grep -c '<svg'
for picture in delta omega catenary; do nsfact plot "$picture" --dimension 2 3,0 0,3 1,1 --at 9,9 | grep -c '<svg'; done
run plot omega 6 9 20 -o picture.png

formats sweep --genus 1..3 --invariants delta,omega,elasticity
formats sweep --genus 1..4 --tally
run sweep --frobenius 5 --invariants tame,catenary-degrees --time-limit 600 --confirm
run sweep --generators 3 --up-to 6
run sweep --shifts 0,6,9,20 --from 21 --to 22
run sweep --genus 5 --part 2/3
for part in 1 2 3; do
    run sweep --genus 6 --tally --threads 1 --part "$part/3" --output "part-$part.out" --resume
done
run merge part-1.out part-2.out part-3.out
cat part-3.out part-1.out part-2.out | run merge -
run merge part-1.out part-3.out
for _ in first again; do
    run sweep --genus 3 --format csv --output rows.csv --resume
    cat rows.csv
done
run sweep --genus 4 --format csv --output rows.csv --resume

printf '%s\n' '<6,9,20>' '[ 3 .. 5 ]' '10^3 2^10-1' >list.txt
run batch list.txt --format csv --no-header --part 2/2
run batch list.txt --tally --format csv
gzip -c list.txt | run batch --invariants genus
nsfact batch list.txt --format csv | run batch --columns input
printf '%s\n' 'id,a,b,c' '1,6,9,20' '2,3,5,7' >table.csv
for columns in a,b,c 2-4 2,3,4 2-; do run batch table.csv --columns "$columns"; done
run batch table.csv
printf '%s\n' '[ [ 6, 9,' '20 ], [ 3, 5 ] ]' | run batch --format jsonl
echo '4 2 6' | run batch --as-given --invariants delta,elasticity
printf '%s\n' '[ [ 0, 3 ], [ 1, 1 ], [ 3, 0 ] ]' '(0,2),(1,1),(2,0)' '0,2 1,1 2,0' '0 2; 1 1; 2 0' |
    run batch --dimension 2 --invariants delta,tame --format csv
: | run batch
