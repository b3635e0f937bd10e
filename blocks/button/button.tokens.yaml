height: '{size.control}'
padding: '{space.base} * 4'
radius: '{radius.control}'
