source checks.tcl
load ./m.so

Options options
options configure -create_if_missing 1
set opened [new_DBCell]
set found [new_StringCell]
same [[DB_Open options store $opened] ToString] OK
set store [DBCell_take $opened]
same [[$store Put [WriteOptions] key value] ok] 1
same [[$store Get [ReadOptions] key $found] ok] 1
same [StringCell_value $found] value
$store -delete
delete_DBCell $opened
delete_StringCell $found
