use strict;
use warnings;
no feature 'indirect';
use Checks;
BEGIN { scenario }

same M::zlibVersion(),      $M::ZLIB_VERSION;
same M::crc32(0, 'abc', 3), 0x352441C2;
