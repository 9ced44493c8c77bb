sub from_file { 'file' }
