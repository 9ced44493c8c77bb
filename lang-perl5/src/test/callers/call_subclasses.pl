use strict;
use warnings;
no feature 'indirect';
use Checks;
use subclasses;

my @ended;

package Job {
    our @ISA = 'subclasses::Task';
    sub step { $_[0]{factor} * shift->SUPER::step }
    sub guarded { $_[0]{number} ? die "mine\n" : 'no number' }

    sub new {
        my $self = shift->SUPER::new(@_);
        $self->{factor} = 10;
        return $self;
    }

    sub DESTROY {
        my ($self, $final) = @_;
        push @ended, $self->{number} if $final && ${^GLOBAL_PHASE} ne 'DESTRUCT';
        shift->SUPER::DESTROY(@_);
    }
}

same Job->new(1)->run, 10;
same "@ended", '1';
fails { subclasses::Task->new->step } 'protected member';

my $queue = subclasses::Queue->new;
$queue->adopt(Job->new(2));
same $queue->run, 20;
same $queue->peek->{factor}, 10;
my $seen = $queue->peek;
same ref $seen, 'Job';
$queue->adopt(Job->new(3));
same "@ended", '1 2';
fails { $seen->run } 'released';
$queue->give_back;
same "@ended", '1 2 3';
same subclasses::live_tasks(), 0;

fails { subclasses::run_guarded(Job->new(4)) } "mine\n";
fails { subclasses::run_guarded(Job->new(0)) } 'TypeError';
fails { Job->new(-1)->run } 'ValueError SWIG director type mismatch negative';
same subclassesc::new_Task('subclasses::Task', 6)->run, 6;

$subclasses::last_queue->adopt(Job->new(5));
