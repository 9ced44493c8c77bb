source checks.tcl
load ./library.so library

same [last_word {a b {c d}}] {c d}
memmove [buffer] [binary format c4 {0 195 169 255}]
same [binary encode hex [cdata [buffer] 4]] 00c3a9ff

same [reversed {a {b c} ""}] {{} {b c} a}
same [same_grid {{1 2} {} 3}] {{1 2} {} 3}
Numbers numbers {4 5}
numbers push 6
clear_first numbers
same [list [numbers size] [numbers get 0] [numbers pop]] {3 0 6}
fails IndexError {numbers get 2}
fails TypeError {clear_first {1 2}}
same [[primes] get 1] 3
set ages [same_ages {Ada 36}]
same [list [$ages get Ada] [$ages has_key Bob]] {36 0}
same [[range] cget -second] 5

same [same_string "a\0$smile"] "a\0$smile"
same [byte_at "a\0" 1] 0
# Bytes that are not UTF-8 come back as they were.
foreach {first second} {255 0 192 128 128 240} {
  same [list [byte_at [raw $first $second] 0] [byte_at [raw $first $second] 1]] [list $first $second]
}
same [wide_length "\u00E9$smile"] 2
same [same_wide "\u00E9\0$smile"] "\u00E9\0$smile"

Kennel kennel
Dog dog
kennel configure -guest dog
same [kennel holders] 2
set guest [kennel cget -guest]
dog -delete
same [list [$guest cget -legs] [kennel holders]] {4 2}
delete_Animal $guest
same [kennel holders] 1
