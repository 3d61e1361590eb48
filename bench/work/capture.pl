use strict;
use warnings;
use Test::Tester;
use Test::More;
use Time::HiRes 'time';

my ($size) = @ARGV;
my $failing = sub { is(1, 2, 'n') };
my $seen = 0;

my $start = time;
for (1 .. $size) {
    # Test::Tester gives the depth of the place, not its line.
    my (undef, $result) = run_tests($failing);
    $seen++ if !$result->{ok} && $result->{depth} && index($result->{diag}, "expected: '2'") >= 0;
}
my $ms = (time - $start) * 1000;

die "The work was not done: it gave $seen, not $size.\n" if $seen != $size;
open my $report, '>', $ENV{BENCH_REPORT} or die $!;
print $report qq({"ms": $ms});
