# Any other .t file runs with perl.
use strict;
use warnings;
use Test::More;

is(`./slug.sh '  padded  '`, "padded\n", "trims both ends");
done_testing;
