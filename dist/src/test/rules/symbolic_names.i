// flags: -ruby -c++
%nodefault;
%rename("bootable?") Disk::is_bootable;
struct Disk { const bool is_bootable; };
