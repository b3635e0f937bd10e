height: '{size.control}'
radius: '{radius.control}'
