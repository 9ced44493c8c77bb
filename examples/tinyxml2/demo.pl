# Parses a document and walks it.
use strict;
use warnings;
use tinyxml2;

sub parse {
    my ($text) = @_;
    my $document = tinyxml2::XMLDocument->new;
    $document->Parse($text) == $tinyxml2::XML_SUCCESS or die $document->ErrorStr;
    return $document->RootElement;
}

my $root = parse('<shelf><book year="1965">Dune</book><book year="1969">Ubik</book></shelf>');

for (my $book = $root->FirstChildElement('book'); $book; $book = $book->NextSiblingElement('book')) {
    printf "%s, %d\n", $book->GetText, $book->IntAttribute('year');
}
