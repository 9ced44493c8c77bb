/* Old interfaces call these before %template. The containers need no such help. */
#define specialize_std_vector(...)
#define specialize_std_deque(...)
#define specialize_std_map_on_key(...)
#define specialize_std_map_on_value(...)
#define specialize_std_map_on_both(...)
